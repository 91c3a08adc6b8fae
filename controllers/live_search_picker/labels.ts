export const LABELS = {
  pickKept: "{label} kept",
  pickNone: "Nothing selected",
  pickPart: "Showing {shown} of {count}",
  pickSelected: "Selected: {label}",
  pickRemove: "Remove {label}",
  pickAdded: "{label} added",
  pickRemoved: "{label} removed",
  pickLimit: "You can select at most {count}",
  pickCreate: "Add {text}",
  pickEmptied: "{label} was emptied",
};

export type Words = (
  name: keyof typeof LABELS,
  parts?: { count?: number; [name: string]: unknown },
) => string;
