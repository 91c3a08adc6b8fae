module SimpleForm
  module Inputs
    # Gives simple_form `as: :picker`. It is loaded only in an app that has simple_form.
    #
    #   <%= f.association :author, as: :picker, url: authors_path(format: :json) %>
    class PickerInput < CollectionInput
      enable :placeholder

      # A picker gets the wrapper that the app has mapped to selects, unless it has one of its own.
      def initialize(builder, ...)
        super
        @input_type = :select unless [ SimpleForm.wrapper_mappings, builder.options[:wrapper_mappings] ].any? { |mappings| mappings&.key?(:picker) }
      end

      # The collection is passed on unloaded, because with `url` it stands for every record of the association.
      def input(wrapper_options = nil)
        keywords = input_options.slice(*HotwireLiveSearch::Picker::KEYWORDS, *HotwireLiveSearch::PICKER_SETTINGS, :multiple)
        choices = options[:collection]
        choices = (choices.call unless options[:url]) if choices.respond_to?(:call)
        @builder.picker(attribute_name, choices, **merge_wrapper_options(input_html_options, wrapper_options).symbolize_keys, **keywords)
      end
    end
  end
end
