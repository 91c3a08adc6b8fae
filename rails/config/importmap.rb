# Nothing is preloaded here. The installer pins again, in the app, the scripts that the app imports.
HotwireLiveSearch::PINS.each { |name, file| pin name, to: file, preload: false }
