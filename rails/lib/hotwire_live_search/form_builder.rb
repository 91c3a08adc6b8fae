module HotwireLiveSearch
  module FormBuilder
    # Writes a select that can be searched. Keywords that are not the picker's own are HTML attributes.
    #
    #   <%= form.picker :category, Post::CATEGORIES, class: "form-select" %>
    #   <%= form.picker :author_id, url: authors_path(format: :json) %>
    #   <%= form.picker :tag_ids, Tag.order(:name), create: :new_tag_names, max_items: 5 %>
    def picker(method, choices = nil, **keywords, &block)
      choices = @template.capture(&block) if block
      Picker.new(@template, self, method, choices, keywords).render
    end
  end
end
