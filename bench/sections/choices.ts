/** What the command line asks of a section. */
export interface Choices {
  /** A part of the title of the workloads or schemas to run. */
  readonly only: string;
  readonly rounds: number;
  /** The folder of real schemas and documents. */
  readonly corpus: string | undefined;
  /** The folder to write charts to. */
  readonly charts: string | undefined;
}
