require_relative "test_helper"

class SimpleFormTest < TemplateTest
  test "with a URL, an association loads only its own records" do
    record = article(tag_ids: [ 7 ])
    { "author" => %w[ = 5=Grace* ], "tags" => %w[ 7=Ruby* ] }.each do |name, expected|
      sql = queries(name.pluralize) { assert_equal expected, options(field(record.reload, "association :#{name}, url: '/a'")) }
      assert_equal [ true ], sql.map { |query| query.include?("WHERE") }
      assert_empty queries(name.pluralize) { field(Article.new, "association :#{name}, url: '/a'") }
    end
  end

  test "without a URL, it lists the collection" do
    assert_equal %w[ 3=Hotwire 7=Ruby ], options(field(Article.new, "association :tags"))
    assert_equal %w[ =Pick 1=ADA ], options(field(Article.new, "association :author, prompt: 'Pick', collection: Author.where(id: 1), label_method: ->(author) { author.name.upcase }"))
    assert_equal %w[ = a=a ], options(field(Article.new, "input :category, collection: -> { %w[ a ] }"))
    assert_equal "/a", setting(field(Article.new, "input_field :author_id, url: '/a'"), "url")
  end

  test "it has the wrapper of a select, with its label, hint and error" do
    html = field(Article.new.tap(&:validate), "association :author, url: '/a', required: true, hint: 'Who', min_length: 2, input_html: { data: { controller: 'b' } }")
    assert_equal [ "* Author", "Author must exist", "Who" ], html.css("label[for=article_author_id], .invalid-feedback, .form-text").map(&:text)
    assert_empty %w[ form-select is-invalid picker ] - html.at("select").classes
    assert_equal [ "true", "b live-search-picker", "2" ], [ *html.at("select").to_h.values_at("aria-invalid", "data-controller"), setting(html, "min-length") ]
  end

  test "the gem does not depend on it" do
    assert_equal %w[ railties turbo-rails ], Gem.loaded_specs["hotwire_live_search"].runtime_dependencies.map(&:name)
  end

  private
    def field(object, call) = form(object, "<%= form.#{call}, as: :picker %>", builder: "simple_form_for object,")
end
