require_relative "../../e2e/apps/rails/config/environment"
require "active_support/test_case"
require "minitest/autorun"

# Renders ERB in the test app, as the answer to a request.
class TemplateTest < ActiveSupport::TestCase
  setup { Rails.application.load_seed }

  private
    def render(erb, path: "/posts", **locals)
      controller = ApplicationController.new
      controller.set_request! ActionDispatch::Request.new(Rails.application.env_config.merge(Rack::MockRequest.env_for(path)))
      Nokogiri::HTML5.fragment(controller.view_context.render(inline: erb, locals:))
    rescue ActionView::Template::Error => error
      raise error.cause
    end

    # Returns the fields of a form for this object.
    def form(object, erb, builder: "form_with model: object, scope: :article,", **locals)
      render("<%= #{builder} url: '/' do |form| %>#{erb}<% end %>", object:, **locals)
    end

    # Each option as "value=label", with a star if it is selected.
    def options(html) = html.css("option").map { |option| "#{option["value"]}=#{option.text}#{"*" if option["selected"]}" }

    def setting(html, name) = html.at("select")["data-live-search-picker-#{name}-value"]

    def queries(table, &block)
      found = []
      ActiveSupport::Notifications.subscribed(->(event) { found << event.payload[:sql] }, "sql.active_record", &block)
      found.grep(/FROM "#{table}"/)
    end

    def article(**attributes) = Article.find(Article.create!(title: "A", category: "News", author_id: 5, **attributes).id)
end
