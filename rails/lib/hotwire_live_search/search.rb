module HotwireLiveSearch
  # Writes a <live-search> tag, from which the browser builds the widget. The block of `live_search` gets this object.
  class Search
    # Matches a data attribute that is meant for one of the kit's controllers, which are on an element inside the tag.
    FOR_CONTROLLERS = /\A(#{CONTROLLERS.join("|")})-.*-value |\Aaction .*\b(#{CONTROLLERS.join("|")})#/

    def initialize(view, options)
      @view = view
      @options = options.symbolize_keys
      @slots = []
      unknown = (@options.keys - OPTIONS - [ :aria ]).first
      raise ArgumentError, "live_search: unknown option :#{unknown}. Known options: #{OPTIONS.join(", ")}" if unknown
    end

    SLOTS.each do |slot|
      define_method(:"with_#{slot}") do |content = nil, &block|
        # @type self: Search
        fill(slot, content, &block)
      end
    end

    def render(&block)
      options = @options.compact.to_h { |name, value| [ name, Search.convert(@view, name, value) ] }
      SLOTS.each { |slot| fill(slot, options.delete(slot)) if options[slot] }
      content = @view.capture(self, &block) if block
      content, options[:pick] = options[:pick], true if options[:pick].is_a?(String)
      options[:value] = query(options) unless options[:pick]
      children = @view.safe_join([ content.presence || fallback(options), *@slots ])
      @view.content_tag("live-search", children, attributes(options))
    end

    # Turns an option or a picker's setting, as Ruby writes it, into what the scripts read.
    def self.convert(view, name, value)
      return value.in_milliseconds.round if value.is_a?(ActiveSupport::Duration)
      case name
      when :url, :submit_url then view.url_for(value)
      when :labels then Labels.from_option(value)
      when :params then Parameters.flatten(value)
      when :scope then value.map { |choice| scope_choice(choice) }
      when :attributes then value.transform_keys { |key| key.is_a?(Symbol) ? key.to_s.dasherize : key }
      else value
      end
    end

    # A scope is a hash, or a label and a value as in `form.select`.
    def self.scope_choice(choice)
      parts = choice.is_a?(Hash) ? choice.symbolize_keys.values_at(:label, :value) : Array.wrap(choice)
      { value: parts.last.to_s, label: parts.first.to_s }
    end

    private
      def fill(slot, content, &block)
        content = @view.capture(&block) if block
        attributes = { slot: slot.to_s.dasherize, class: ("live-search__slot" if slot == :filters) }
        @slots << @view.content_tag(slot == :trigger ? :span : :div, content, attributes) if content.present?
        nil
      end

      def query(options)
        sent = Parameters.read(@view, options.fetch(:param_name, "q")) if follows_request?(options)
        text = Array.wrap(options.fetch(:value, sent)).first
        text.to_s unless text.nil? || text.respond_to?(:each_pair)
      end

      # A palette in the layout must not take the query of whichever page it is on.
      def follows_request?(options)
        return false if options[:pick_name]
        return true unless options[:modal] || options[:dropdown]
        paths = options.values_at(:url, :submit_url).compact.map { |url| url[%r{\A(?:https?://[^/]+)?([^?#]*)}, 1] }
        paths.include?(@view.request&.path)
      end

      # A picker is inside the app's form, so it has none of its own.
      def fallback(options)
        if options[:pick_name]
          @view.hidden_field_tag(options[:pick_name], options[:pick_value], id: nil, disabled: options[:disabled])
        elsif options[:url] && !options[:pick]
          PlainForm.new(@view, options).render
        end
      end

      def attributes(options)
        inner, outer = options[:data].to_h.transform_keys { |name| name.to_s.dasherize }
          .partition { |name, value| FOR_CONTROLLERS.match?("#{name} #{value}") }
        written = options.except(:class, :aria).merge(data: inner.to_h.presence).to_h do |name, value|
          [ name.to_s.dasherize, value.is_a?(Hash) || value.is_a?(Array) ? value.to_json : value ]
        end
        written.merge(options.slice(:class, :aria), data: outer.to_h)
      end
  end
end
