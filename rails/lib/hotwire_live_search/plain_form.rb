module HotwireLiveSearch
  # The GET form inside a <live-search> tag. It searches until the script has replaced it with the widget.
  class PlainForm
    def initialize(view, options)
      @view = view
      @options = options
      @name = options.fetch(:param_name, "q").to_s
      @scope_name = options.fetch(:scope_param, "scope").to_s if options[:scope]
      @labels = Labels.new(I18n.locale)
    end

    def render
      action, _, query = (@options[:submit_url] || @options[:url]).sub(/#.*/m, "").partition("?")
      controls = @view.safe_join([ *hidden_inputs(query), scope_select, field ])
      @view.tag.form(controls, action: action.presence, method: "get", role: "search", class: "live-search__plain")
    end

    private
      # A browser drops the query string of a GET form's action.
      def hidden_inputs(query)
        Rack::Utils.parse_query(query).merge(@options[:params].to_h).except(@name, @scope_name).flat_map do |name, values|
          Array(values).map { |value| @view.hidden_field_tag(name, value, id: nil) }
        end
      end

      def scope_select
        return unless @scope_name
        choices = @options[:scope].map { |choice| choice.values_at(:label, :value) }
        wanted = [ *Parameters.read(@view, @scope_name), @options[:scope_default]&.to_s, choices.dig(0, 1) ]
        @view.select_tag(@scope_name, @view.options_for_select(choices, (wanted & choices.map(&:last)).first),
          id: nil, disabled: @options[:disabled], aria: { label: label("scope") })
      end

      def field
        @view.tag.input(type: "search", name: @name, value: @options[:value], id: @options[:input_id],
          placeholder: @options[:placeholder] || label("placeholder"), autocomplete: "off",
          disabled: @options[:disabled], aria: { label: (label("search") unless @options[:input_id]) })
      end

      def label(name) = @options.dig(:labels, name) || @labels[name]
  end
end
