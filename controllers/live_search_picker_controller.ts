import { PickerController } from "./live_search_picker/picker_controller.js";
import { FrameSource } from "./live_search_picker/sources/frame_source.js";
import type { SourceClass } from "./live_search_picker/sources/option_source.js";

/** The picker with every source of options. The `picker` entry has it without the one for a frame. */
export class LiveSearchPickerController extends PickerController {
  /** @internal */
  protected override readonly frameSource: SourceClass = FrameSource;
}
