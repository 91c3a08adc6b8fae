import { htmlUnescape } from "escape-goat";
import { html, type Slot } from "./html.js";

const CONTROL_NAME = /<(?:input|select|textarea)\b[^>]*?\sname=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

/** The names of the form controls in a slot's markup. */
export function controlNames(slot: Slot | undefined): string[] {
  const controls = html`${slot}`.toString().matchAll(CONTROL_NAME);
  return [...controls].map(([, double, single, bare]) => htmlUnescape(double ?? single ?? bare ?? ""));
}
