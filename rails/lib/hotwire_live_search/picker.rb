module HotwireLiveSearch
  # Writes a form's select with the picker's attribute, its settings and its options.
  class Picker
    KEYWORDS = %i[ selected include_blank prompt include_hidden label_method value_method create ].freeze

    def initialize(view, form, method, choices, keywords)
      @view, @form, @method, @choices, @keywords = view, form, method, choices, keywords.symbolize_keys
      @object = form.object || (view.instance_variable_get("@#{form.object_name}") if /\A[a-z_]\w*\z/i.match?(form.object_name.to_s))
      @field = Field.new(@object, method)
      @reader = Choices.new(label_method: @keywords[:label_method], value_method: @keywords[:value_method],
        label_keys: [ *@keywords[:label_key], *LABEL_KEYS ], value_keys: [ *@keywords[:value_key], *@field.key, "id", "value" ])
    end

    def render
      blanks = multiple? ? {} : { include_blank: (true unless @keywords[:prompt]), **@keywords.slice(:include_blank, :prompt).compact }
      options = { **blanks, **@keywords.slice(:include_hidden), selected: values.presence }
      @form.select(@method, @choices.is_a?(String) ? @choices : option_tags, options, attributes)
    end

    private
      def multiple? = @keywords[:multiple].nil? ? @field.multiple? || values.many? : @keywords[:multiple]

      def current = @current ||= Array.wrap(@keywords.fetch(:selected) { @field.value }).flat_map { |item| item.is_a?(Set) ? item.to_a : [ item ] }

      def values = @values ||= current.map { |item| @reader.record?(item) ? @reader.pair(item).second : item.to_s }.compact_blank.uniq

      def option_tags
        groups = @keywords[:url] ? [] : @reader.groups(@choices)
        offered = groups.flat_map(&:second)
        groups << [ nil, labelled(values - offered.map(&:second)) ]
        added = new_values - groups.flat_map(&:second).filter_map { |label, value| label.to_s if values.include?(value) }
        selected = added.any? && !multiple? ? [] : values
        tags = groups.map { |group| group.first ? @view.grouped_options_for_select([ group ], selected) : @view.options_for_select(group.second, selected) }
        @view.safe_join(tags + added.map { |text| @view.tag.option(text, selected: true, data: { pick_new: true }) })
      end

      # Labels the current values that are not among the options. A value whose label is unknown shows as it is.
      def labelled(missing)
        return [] if missing.empty?
        known = current_pairs
        rest = missing - known.map(&:second)
        known += looked_up(rest) if rest.any? && unlisted?
        by_value = known.reverse.index_by(&:second)
        missing.map { |value| by_value.fetch(value) { [ value, value ] } }
      end

      # A list may hold all that the user is allowed to see, so it does not name another record whose id they have sent.
      def current_pairs
        records = current.select { |item| @reader.record?(item) }
        records = @field.records if records.empty? && (unlisted? || @field.saved?)
        records.map { |record| @reader.pair(record) }
      end

      def looked_up(values)
        table = @choices || (@field.table if @keywords.key?(:selected))
        @reader.groups(table.respond_to?(:where) ? @reader.find(table.all, values) : table).flat_map(&:second)
      end

      def unlisted? = @keywords[:url] || @choices.nil?

      def create = @keywords[:create] == true ? @method : @keywords[:create]

      def create_name = (@form.field_name(create.to_s.delete_suffix("[]"), multiple: multiple?) if create)

      def new_values
        return [] if !create || create.to_s == @method.to_s
        Array.wrap(Field.new(@object, create).value || Parameters.read(@view, create_name)).map(&:to_s).compact_blank.uniq
      end

      def attributes
        html = @keywords.except(*KEYWORDS, *PICKER_SETTINGS)
        data = html[:data].to_h.transform_keys { |name| name.to_s.underscore.to_sym }
        controller = @view.token_list(html.delete(:"data-controller"), data[:controller], "live-search-picker")
        is_invalid = [ @method, *create.presence ].any? { |method| Field.new(@object, method).invalid? }
        html[:"aria-invalid"] = true if is_invalid && !html.key?(:"aria-invalid") && !html[:aria].to_h.symbolize_keys.key?(:invalid)
        html.merge(multiple: multiple?, data: { **settings, **data, controller: })
      end

      def settings
        given = @keywords.slice(*PICKER_SETTINGS).compact
        given[:create_name] ||= create_name
        given[:depends_on] &&= dependencies(given[:depends_on])
        # A multiple select has no blank option to serve as its placeholder.
        prompt = @keywords[:prompt] == true ? I18n.t("helpers.select.prompt") : @keywords[:prompt]
        placeholder = [ @keywords[:placeholder], *([ prompt, @keywords[:include_blank] ] if multiple?) ].grep(String).first
        given[:labels] = { placeholder:, **given[:labels].to_h } if placeholder
        given.compact.to_h { |name, value| [ :"live_search_picker_#{name}_value", Search.convert(@view, name, value) ] }
      end

      # A symbol names a sibling in the same form, and a string in a hash is the id of any control.
      def dependencies(given)
        by_parameter = given.is_a?(Hash) ? given : Array.wrap(given).index_with(&:to_sym)
        by_parameter.transform_values { |control| control.is_a?(Symbol) ? @form.field_id(control).delete("]").tr("[", "_") : control }
      end
  end
end
