import { FrameSource } from "./frame_picker/frame_source.js";
import type { SourceClass } from "./picker/model/option_source.js";
import { PickerController } from "./picker_controller.js";

/** The picker with every source of options. The `picker` entry has it without the one for a frame. */
export class LiveSearchPickerController extends PickerController {
  /** @internal */
  protected override readonly frameSource: SourceClass = FrameSource;
}
