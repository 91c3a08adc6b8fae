module HotwireLiveSearch
  # Writes a form's select with the picker's attribute and its settings.
  class Picker
    KEYWORDS = %i[ selected include_blank prompt include_hidden label_method value_method create ].freeze

    def initialize(view, form, method, choices, keywords)
      @view, @form, @method, @choices, @keywords = view, form, method, choices, keywords.symbolize_keys
      @create = @keywords[:create] == true ? method : @keywords[:create].presence
      @field = Field.of(view, form, method)
      @options = PickerOptions.new(@field, choices, @keywords)
    end

    def render
      tags = @choices.is_a?(String) ? @choices : @options.render(@view, new_values, multiple?)
      options = @keywords.slice(:include_hidden).merge(multiple? ? {} : blank_option, selected: @options.values.presence)
      @form.select(@method, tags, options, attributes)
    end

    private
      def multiple? = @keywords[:multiple].nil? ? @field.multiple? || @options.values.many? : @keywords[:multiple]

      def blank_option
        given = @keywords.slice(:include_blank, :prompt).compact
        given.any? || @options.starts_blank? ? given : { include_blank: true }
      end

      def create_name = (@form.field_name(@create.to_s.delete_suffix("[]"), multiple: multiple?) if @create)

      def new_values
        return [] if @create.nil? || @create.to_s == @method.to_s
        sent = Field.of(@view, @form, @create).value || Parameters.read(@view, create_name)
        Array.wrap(sent).map(&:to_s).compact_blank.uniq
      end

      def attributes
        html = @keywords.except(*KEYWORDS, *PICKER_SETTINGS)
        data = html[:data].to_h.transform_keys { |name| name.to_s.tr("-", "_").to_sym }
        controller = @view.token_list(html.delete(:"data-controller"), data[:controller], "live-search-picker")
        html[:"aria-invalid"] ||= true if invalid? && !html[:aria].to_h.symbolize_keys.key?(:invalid)
        html.merge(multiple: multiple?, data: { **settings, **data, controller: })
      end

      def invalid? = @field.invalid? || (!@create.nil? && Field.of(@view, @form, @create).invalid?)

      def settings
        given = @keywords.slice(*PICKER_SETTINGS)
        given[:create_name] ||= create_name
        given[:depends_on] &&= dependencies(given[:depends_on])
        given[:labels] = { placeholder:, **given[:labels].to_h } if placeholder
        given.compact.to_h { |name, value| [ :"live_search_picker_#{name}_value", Search.convert(@view, name, value) ] }
      end

      # A multiple select has no blank option that could serve as its placeholder.
      def placeholder
        prompt = @keywords[:prompt] == true ? I18n.t("helpers.select.prompt") : @keywords[:prompt]
        [ @keywords[:placeholder], *([ prompt, @keywords[:include_blank] ] if multiple?) ].grep(String).first
      end

      # A symbol names a sibling in the same form, and a string in a hash is the id of any control.
      def dependencies(given)
        by_parameter = given.is_a?(Hash) ? given : Array.wrap(given).index_with(&:to_sym)
        by_parameter.transform_values do |control|
          control.is_a?(Symbol) ? @form.field_id(control).delete("]").tr("[", "_") : control
        end
      end
  end
end
