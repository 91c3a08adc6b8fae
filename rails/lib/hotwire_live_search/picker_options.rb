module HotwireLiveSearch
  # The options of a picker's select: its choices, the current values that those lack, and the new values.
  class PickerOptions
    # The current values, as the form sends them.
    attr_reader :values

    def initialize(field, choices, keywords)
      @field, @choices, @keywords = field, choices, keywords
      @reader = Choices.new(keywords, field.key)
      @groups = keywords[:url] || choices.is_a?(String) ? [] : @reader.groups(choices)
      current = keywords.fetch(:selected) { field.value }
      current = current.is_a?(Set) ? current.to_a : Array.wrap(current)
      # A record, or a label with its value, needs no lookup.
      @records = current.select { |item| item.is_a?(Array) || @reader.record?(item) }
      @values = current.map { |item| @records.include?(item) ? @reader.pair(item).second : item.to_s }.compact_blank.uniq
    end

    def starts_blank? = offered.dig(0, 1) == ""

    def render(view, new_values, multiple)
      kept = labelled(values - offered.map(&:second))
      # After a save, the new values may be among the current ones.
      added = new_values - (offered + kept).filter_map { |label, value| label.to_s if values.include?(value) }
      selected = added.any? && !multiple ? [] : values
      tags = [ *@groups, [ nil, kept ] ].map do |group|
        next view.grouped_options_for_select([ group ], selected) if group.first
        view.options_for_select(group.second, selected)
      end
      view.safe_join(tags + added.map { |text| view.tag.option(text, selected: true, data: { pick_new: true }) })
    end

    private
      def offered = @groups.flat_map(&:second)

      def unlisted? = @keywords[:url] || @choices.nil?

      # A value whose label is unknown shows as it is.
      def labelled(missing)
        return [] if missing.empty?
        known = current_records.map { |record| @reader.pair(record) }
        rest = missing - known.map(&:second)
        known += looked_up(rest) if rest.any? && unlisted?
        by_value = known.reverse.index_by(&:second)
        missing.map { |value| by_value.fetch(value) { [ value, value ] } }
      end

      # A list may hold all that the user is allowed to see, so it does not name another record whose id they have sent.
      def current_records = @records.empty? && (unlisted? || @field.saved?) ? @field.records : @records

      def looked_up(values)
        source = @choices || (@field.table if @keywords.key?(:selected))
        @reader.groups(source.respond_to?(:where) ? @reader.find(source.all, values) : source).flat_map(&:second)
      end
  end
end
