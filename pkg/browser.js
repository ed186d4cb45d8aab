// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.
import {
  ACTIVITY,
  ActionBuilder,
  ActionHooks,
  ActionRunner,
  ActionWrapper,
  Activity,
  Limiter,
  Piper,
  Sass,
  Tantrum
} from "./shared-R4HTKNHY.js";
import "./shared-5V4VLF3W.js";
export {
  ACTIVITY,
  ActionBuilder,
  ActionHooks,
  ActionRunner,
  ActionWrapper,
  Activity,
  Limiter,
  Piper,
  Sass,
  Tantrum
};
