module HotwireLiveSearch
  module Helper
    # Writes the <live-search> tag. The options are those of `liveSearch()`, in snake_case.
    #
    #   <%= live_search url: posts_path, turbo_frame: "posts" do |search| %>
    #     <% search.with_empty_state do %>No posts yet<% end %>
    #   <% end %>
    def live_search(**options, &block)
      Search.new(self, options).render(&block)
    end

    # Writes a picker that belongs to no model. It takes the same keywords as `form.picker`.
    #
    #   <%= picker_tag :author_id, url: authors_path(format: :json), selected: @author %>
    def picker_tag(name, choices = nil, **keywords, &block)
      form = ActionView::Helpers::FormBuilder.new(nil, nil, self, {})
      multiple = true if name.end_with?("[]") || keywords[:selected].is_a?(Array)
      form.picker(name.to_s.delete_suffix("[]"), choices, id: sanitize_to_id(name), multiple:, **keywords, &block)
    end

    # Writes the stylesheet, and the labels for `I18n.locale`. It belongs in the layout's <head>.
    # An app without an import map passes `scripts: true`, or `scripts: :lazy`, to load the scripts too.
    def live_search_tags(scripts: false)
      labels = Labels.new(I18n.locale)
      nonce = content_security_policy_nonce if respond_to?(:content_security_policy_nonce) && request
      kit = asset_path("hotwire_live_search/standalone.js") if scripts
      tracked = { turbo_track: "reload" }
      safe_join [
        tag.meta(name: "live-search-labels", lang: labels.language, content: labels.for_page.to_json),
        stylesheet_link_tag("hotwire_live_search/style", nonce:, data: tracked),
        (tag.link(rel: "modulepreload", href: kit, nonce:) if scripts && scripts != :lazy),
        (javascript_include_tag("hotwire_live_search/start", type: "module", nonce:,
          data: { **tracked, live_search_kit: kit, lazy: scripts == :lazy }) if scripts)
      ].compact, "\n"
    end
  end
end
