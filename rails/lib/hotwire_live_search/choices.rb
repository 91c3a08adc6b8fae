module HotwireLiveSearch
  # Turns records, and whatever else `form.select` takes, into the `[ label, value ]` pairs of Rails' option helpers.
  class Choices
    # The two methods are the app's, and apply to every choice. The keys are tried in turn, on records only.
    def initialize(label_method:, value_method:, label_keys:, value_keys:)
      @label_method, @value_method, @label_keys, @value_keys = label_method, value_method, label_keys, value_keys
    end

    # Returns `[ group, pairs ]` for each run of choices. Choices outside a group have `nil` as their group.
    def groups(choices)
      choices.to_a.chunk_while { |*run| run.none? { |choice| group?(choice) } }.map do |run|
        next [ nil, run.map { |choice| pair(choice) } ] unless group?(run.first)
        name, members, *attributes = run.first
        [ record?(name) ? label(name) : name.to_s, members.map { |choice| pair(choice) }, *attributes ]
      end
    end

    # Returns `[ label, value ]`, followed by the option's HTML attributes if it has any.
    def pair(choice)
      return [ label(choice), value(choice).to_s ] if record?(choice)
      attributes, texts = (choice.is_a?(Array) ? choice : [ choice ]).partition { |part| part.is_a?(Hash) }
      [ @label_method ? read(choice, @label_method) : texts.first, (@value_method ? read(choice, @value_method) : texts.last).to_s, *attributes ]
    end

    def record?(choice) = !choice.is_a?(Array) && !scalar?(choice) && (@value_method ? true : @value_keys.any? { |key| has?(choice, key) })

    # Narrows a relation to the records with these values, without loading the others.
    def find(relation, values)
      column = [ @value_method || @value_keys.first ].grep_v(Proc).map(&:to_s) & relation.column_names
      column.any? ? relation.unscope(:limit, :offset).where(column.first => values).to_a : []
    end

    private
      def group?(choice) = choice.is_a?(Array) && choice[1].respond_to?(:to_ary)

      def scalar?(value) = [ String, Symbol, Numeric, Date, Time, true, false, nil ].any? { |kind| kind === value }

      def value(record) = read(record, @value_method || @value_keys.find { |key| has?(record, key) })

      # As in JSON, the label is the first of the keys that holds a text, and otherwise the value.
      def label(record)
        return read(record, @label_method) if @label_method
        texts = @label_keys.select { |key| has?(record, key) }.lazy.map { |key| read(record, key) }
        found = texts.find { |text| scalar?(text) && !text.nil? }
        found.presence || (record.method(:to_s).owner.name.in?(%w[ Kernel Hash Struct Data ]) ? value(record) : record.to_s)
      end

      def has?(record, key) = record.is_a?(Hash) ? record.key?(key.to_sym) || record.key?(key.to_s) : record.respond_to?(key)

      def read(choice, method)
        return method.call(choice) if method.respond_to?(:call)
        choice.is_a?(Hash) ? choice.with_indifferent_access[method] : choice.public_send(method)
      end
  end
end
