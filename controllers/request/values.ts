/** The values that say how a search or a picker asks its server, with their defaults. */
export const REQUEST_VALUES = {
  url: String,
  paramName: "q",
  debounce: 300,
  minLength: 1,
  maxLength: 500,
  timeout: 15000,
  cache: true,
  suggestions: Boolean,
  dependsOn: Object,
};
