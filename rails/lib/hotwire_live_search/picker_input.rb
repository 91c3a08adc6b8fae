module SimpleForm
  module Inputs
    # Gives simple_form `as: :picker`. It is loaded only in an app that has simple_form.
    #
    #   <%= f.association :author, as: :picker, url: authors_path(format: :json) %>
    class PickerInput < CollectionInput
      KEYWORDS = [ *HotwireLiveSearch::Picker::KEYWORDS, *HotwireLiveSearch::PICKER_SETTINGS, :multiple ].freeze

      enable :placeholder

      # A picker gets the wrapper that the app has mapped to selects, unless it has one of its own.
      def initialize(builder, ...)
        super
        mappings = [ SimpleForm.wrapper_mappings, builder.options[:wrapper_mappings] ].compact
        @input_type = :select if mappings.none? { |mapping| mapping.key?(:picker) }
      end

      # The collection is passed on unloaded, because with `url` it stands for every record of the association.
      def input(wrapper_options = nil)
        choices = options[:collection]
        choices = (choices.call unless options[:url]) if choices.respond_to?(:call)
        html = merge_wrapper_options(input_html_options, wrapper_options).symbolize_keys
        @builder.picker(attribute_name, choices, **html, **input_options.slice(*KEYWORDS))
      end
    end
  end
end
