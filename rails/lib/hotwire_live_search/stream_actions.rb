module HotwireLiveSearch
  module StreamActions
    # Picks a record in the select with this id, and adds its option if that is new. It also takes several records, the
    # choices that `form.select` takes, or <option> tags.
    #
    #   render turbo_stream: turbo_stream.pick("post_author_id", @author)
    def pick(target, choices = nil, **keywords, &block)
      reader = Choices.new(keywords.assert_valid_keys(:label_method, :value_method), nil)
      choices = @view_context.capture(&block) if block
      is_markup = choices.is_a?(String) && choices.html_safe?
      options = is_markup ? choices : @view_context.options_for_select(Array.wrap(choices).map { |choice| reader.pair(choice) })
      action :pick, target, options, allow_inferred_rendering: false
    end
  end
end
