module HotwireLiveSearch
  module StreamActions
    # Picks a record in the select with this id, and adds its option if that is new. It also takes several records, the
    # choices that `form.select` takes, or <option> tags.
    #
    #   render turbo_stream: turbo_stream.pick("post_author_id", @author)
    def pick(target, choices = nil, label_method: nil, value_method: nil, &block)
      reader = Choices.new(label_method:, value_method:, label_keys: LABEL_KEYS, value_keys: %w[ id value ])
      choices = @view_context.capture(&block) if block
      options = choices.try(:html_safe?) && choices.is_a?(String) ? choices : @view_context.options_for_select(Array.wrap(choices).map { |choice| reader.pair(choice) })
      action :pick, target, options, allow_inferred_rendering: false
    end
  end
end
