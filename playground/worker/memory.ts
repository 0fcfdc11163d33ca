/** The build puts this in place of the readers' watch on Node's heap. A browser does not tell how full its own is. */
export const watchMemory = (): (() => void) => () => {};
