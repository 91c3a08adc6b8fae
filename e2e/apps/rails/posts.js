// Pages of the posts in `db/seeds.rb`.
export const ALL = ["Turbo Drive", "Stimulus values", "Turbo Frames"];
export const TURBO = ["Turbo Drive", "Turbo Frames", "Turbo Streams"];
export const TURBO_PAGE_2 = ["Turbo 8", "Turbo Native"];
export const STIMULUS = ["Stimulus values", "Stimulus 3"];
