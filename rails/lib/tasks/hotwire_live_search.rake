namespace :hotwire_live_search do
  desc "Load the kit's scripts and stylesheet on every page"
  task(:install) { HotwireLiveSearch::Installer.new(Rails.root).run }

  desc "Install the kit so that its scripts load only when a page has a search or a picker"
  task("install:lazy") { HotwireLiveSearch::Installer.new(Rails.root, lazy: true).run }
end
