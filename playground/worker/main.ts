import type { Reply } from "../shared/replies.js";
import type { State } from "../shared/state.js";
import { judge } from "./judge.js";
import { viewOf } from "./views.js";
import { vocabulary } from "./vocabulary.js";

const reply = (message: Reply): void => postMessage(message);

addEventListener("message", ({ data: state }: MessageEvent<State>) => {
  // The verdict goes first, so that it stands even if the view takes too long.
  const { verdict, subject } = judge(state);
  reply({ verdict });
  reply({ view: subject && viewOf(subject, state) });
});

reply({ vocabulary: vocabulary() });
