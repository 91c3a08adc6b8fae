require_relative "lib/hotwire_live_search/kit"

Gem::Specification.new do |spec|
  spec.name = "hotwire_live_search"
  spec.version = HotwireLiveSearch::VERSION
  spec.summary = "Live search, a command palette and searchable selects for Rails apps that use Hotwire."
  spec.authors = [ "The hotwire-live-search contributors" ]
  spec.license = "MIT"
  spec.files = Dir.glob([ "{app,config,lib,sig}/**/*.*", "LICENSE" ], base: __dir__)

  spec.required_ruby_version = ">= 3.1"
  spec.add_dependency "railties", ">= 7.2"
  spec.add_dependency "turbo-rails", ">= 2.0.13"
end
