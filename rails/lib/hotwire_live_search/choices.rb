module HotwireLiveSearch
  # Turns records, and whatever else `form.select` takes, into the `[ label, value ]` pairs of Rails' option helpers.
  class Choices
    SCALARS = [ String, Symbol, Numeric, Date, Time, true, false, nil ].freeze

    # The two methods apply to every choice. Without them, the keys are tried in turn on each record.
    def initialize(keywords, association_key)
      @label_method, @value_method = keywords.values_at(:label_method, :value_method)
      @label_keys = [ *keywords[:label_key], *LABEL_KEYS ]
      @value_keys = [ *keywords[:value_key], *association_key, "id", "value" ]
    end

    # Returns `[ group, pairs ]` for each run of choices. Choices outside a group have `nil` as their group.
    def groups(choices)
      choices.to_a.chunk_while { |*run| run.none? { |choice| group?(choice) } }.map do |run|
        next [ nil, run.map { |choice| pair(choice) } ] unless group?(run.first)
        name, members, *attributes = run.first
        [ record?(name) ? usual_label(name) : name.to_s, members.map { |choice| pair(choice) }, *attributes ]
      end
    end

    # Returns `[ label, value ]`, followed by the option's HTML attributes if it has any.
    def pair(choice)
      parts = record?(choice) ? [ (usual_label(choice) unless @label_method), usual_value(choice) ] : [ choice ].flatten(1)
      attributes, texts = parts.partition { |part| part.is_a?(Hash) }
      label = @label_method ? read(choice, @label_method) : texts.first
      value = @value_method ? read(choice, @value_method) : texts.last
      [ label, value.to_s, *attributes ]
    end

    def record?(choice)
      return false if choice.is_a?(Array) || scalar?(choice)
      !@value_method.nil? || keys_of(choice, @value_keys).any?
    end

    # Narrows a relation to the records with these values, without loading the others.
    def find(relation, values)
      column = ([ *(@value_method || @value_keys) ].map(&:to_s) & relation.column_names).first
      column ? relation.unscope(:limit, :offset).where(column => values).to_a : []
    end

    private
      def group?(choice) = choice.is_a?(Array) && choice[1].respond_to?(:to_ary)

      def scalar?(value) = SCALARS.any? { |kind| kind === value }

      def usual_value(record) = read(record, keys_of(record, @value_keys).first || @value_method)

      # As in JSON, the label is the first of the keys that holds a text. The last resorts are `to_s` and the value.
      def usual_label(record)
        texts = keys_of(record, @label_keys).lazy.map { |key| read(record, key) }
        texts.find { |text| scalar?(text) && !text.nil? }.presence ||
          (record.is_a?(Hash) || record.to_s.start_with?("#<") ? usual_value(record) : record.to_s)
      end

      def keys_of(record, keys)
        keys.select { |key| record.is_a?(Hash) ? record.with_indifferent_access.key?(key) : record.respond_to?(key) }
      end

      def read(choice, method)
        return method.call(choice) if method.respond_to?(:call)
        choice.is_a?(Hash) ? choice.with_indifferent_access[method] : choice.public_send(method)
      end
  end
end
