require "rails"

module HotwireLiveSearch
  class Engine < ::Rails::Engine
    # Propshaft serves all of an engine's assets. Sprockets has to be told.
    initializer "hotwire_live_search.assets" do |app|
      app.config.assets.precompile += ASSETS if app.config.respond_to?(:assets)
    end

    # These pins come first, so that the app's own can override them.
    initializer "hotwire_live_search.importmap", before: "importmap" do |app|
      app.config.importmap.paths << Engine.root.join("config/importmap.rb") if app.config.respond_to?(:importmap)
    end

    initializer "hotwire_live_search.helpers" do
      ActiveSupport.on_load(:action_view) do
        ActionView::Base.include Helper
        ActionView::Helpers::FormBuilder.include FormBuilder
      end
    end

    initializer "hotwire_live_search.stream_actions" do
      ActiveSupport.on_load(:turbo_streams_tag_builder) { Turbo::Streams::TagBuilder.include StreamActions }
    end

    initializer "hotwire_live_search.simple_form" do
      SimpleForm::Inputs.autoload :PickerInput, "hotwire_live_search/picker_input" if defined?(SimpleForm)
    end
  end
end
