require_relative "test_helper"

class PickerTest < TemplateTest
  Filter = Struct.new(:author_id, :tag_ids, :city, :open, keyword_init: true)
  Country = Struct.new(:id, :label, :name)

  test "choices are what form.select takes" do
    [ "%w[ Guide News ]", "[ [ 'A', 'News' ], [ 'B', 2, { disabled: true } ] ]", "{ 'A' => 'News', '<b>' => :b }", "[ 'News', [ 'B', nil ] ]",
      "[ [ 'G', [ [ 'A', 'News' ] ] ], [ 'H', %w[ B ] ] ]", "{ 'G' => %w[ News ], 'H' => [] }", "options_for_select(%w[ News ])",
      "[ [ 'G', %w[ News ], { disabled: true } ] ]", "[ [ 'News', { data: { keywords: 'a' } } ] ]", "Set[ 'News' ]" ].each do |choices|
      picker, select = form(Article.new(category: "News"), <<~ERB).css("select").map { |html| html.inner_html.delete("\n") }
        <%= form.picker :category, #{choices} %><%= form.select :category, #{choices}, include_blank: true %>
      ERB
      assert_equal select, picker, choices
    end
    assert_equal %w[ = 1=1 2=2* ], options(picker(Filter.new(city: 2), ":city, 1..2"))
    assert_equal %w[ = true=Yes false=No* ], options(picker(Filter.new(open: false), ":open, { 'Yes' => true, 'No' => false }"))
    assert_equal %w[ = a=A ], options(form(Filter.new, "<%= form.picker :city do %><option value='a'>A</option><% end %>"))
  end

  test "records are labelled by the keys of JSON, or by the given methods" do
    countries = [ Country.new(1, "Label", "Name"), Country.new(2, nil, "Name"), Country.new(3), { id: 4, "title" => "Title" } ]
    assert_equal %w[ = 1=Label 2=Name 3=3 4=Title ], options(picker(Filter.new, ":city, countries", countries:))
    assert_equal %w[ = Hotwire=3 Ruby=7* ], options(picker(Filter.new(city: "Ruby"), ":city, Tag.all, value_method: :name, label_method: ->(tag) { tag.id }"))
    assert_equal %w[ = in_use=In\ use ], options(picker(Filter.new, ":city, %w[ in_use ], label_method: :humanize"))
    assert_equal %w[ = 1=Name ], options(picker(Filter.new, ":city, countries.take(1), label_key: :name", countries:))
    grouped = picker(Filter.new, ":city, Post.where(id: [ 1, 2 ]).group_by(&:author)")
    assert_equal [ %w[ Ada Alan ], [ "=", "1=Turbo Drive", "2=Stimulus values" ] ], [ grouped.css("optgroup").pluck("label"), options(grouped) ]
  end

  test "settings become values, other keywords attributes, and data is merged" do
    html = picker(article, ":category, [], class: 'a', required: true, max_items: 5, cache: false, labels: { pick_create: 'New %{text}' }, data: { controller: 'b', c: 1 }")
    assert_equal({
      "class" => "a", "required" => "required", "name" => "article[category]", "id" => "article_category", "data-c" => "1",
      "data-controller" => "b live-search-picker", "data-live-search-picker-max-items-value" => "5",
      "data-live-search-picker-cache-value" => "false", "data-live-search-picker-labels-value" => '{"pickCreate":"New {text}"}'
    }, html.at("select").to_h)
  end

  test "a new record starts blank, unless it is told otherwise" do
    { "id: nil" => %w[ = a=a ], "required: true" => %w[ = a=a ], "prompt: 'Pick'" => %w[ =Pick a=a ], "include_blank: 'None'" => %w[ =None a=a ],
      "include_blank: false" => %w[ a=a ], "selected: 'a'" => %w[ = a=a* ] }.each do |keywords, expected|
      assert_equal expected, options(picker(Article.new, ":category, %w[ a ], #{keywords}")), keywords
    end
    assert_equal %w[ =Any a=a ], options(picker(Article.new, ":category, [ [ 'Any', nil ], 'a' ]"))
    several = picker(Article.new, ":tag_ids, [], prompt: 'Add tags'")
    assert_equal [ [], '{"placeholder":"Add tags"}' ], [ options(several), setting(several, "labels") ]
  end

  test "with a URL, only the current records are loaded and written" do
    record = article(tag_ids: [ 7 ])
    [ "", "Author.all,", "Author.order(:name).limit(1)," ].each do |choices|
      sql = queries("authors") { assert_equal %w[ = 5=Grace* ], options(picker(record.reload, ":author_id, #{choices} url: '/a'")) }
      assert_equal 1, sql.grep(/WHERE/).size
      assert_empty queries("authors") { assert_equal %w[ = ], options(picker(Article.new, ":author_id, #{choices} url: '/a'")) }
    end
    assert_equal %w[ 7=Ruby* ], options(picker(record, ":tag_ids, url: '/t'"))
    assert_equal %w[ = 5=Grace* ], options(picker(SimpleDelegator.new(record), ":author_id, url: '/a'"))
    assert_equal %w[ = 5=Grace* ], options(render("<% @article = record %><%= fields(:article) { |form| form.picker :author_id } %>", record:))
    assert_equal %w[ = 2=Alan* ], options(picker(record, ":author_id, url: '/a', selected: '2'"))
    assert_equal %w[ = 2=Alan* ], options(picker(Filter.new(author_id: 2), ":author_id, url: '/a', selected: Author.where(id: 2)"))
    assert_equal %w[ = 2=Alan* ], options(picker(Filter.new(author_id: 2), ":author_id, Author.all, url: '/a'"))
    assert_equal %w[ = b=B* ], options(picker(Filter.new, ":city, url: '/c', selected: [ %w[ B b ] ]"))
    assert_equal %w[ = b=B* ], options(picker(Filter.new(city: "b"), ":city, { 'A' => 'a', 'B' => 'b' }, url: '/c'"))
  end

  test "a value without a label is kept" do
    assert_equal %w[ = 99=99* ], options(picker(Article.new(author_id: 99), ":author_id, url: '/a'"))
    assert_equal %w[ 1=1* <b>=<b>* ], options(picker(Filter.new(tag_ids: [ "", 1, "<b>" ]), ":tag_ids, url: '/t'"))
    assert_equal %w[ = a=a Old=Old* ], options(picker(Article.new(category: "Old"), ":category, %w[ a ]"))
  end

  test "a list names a saved record that it has left out, but not one whose id was just sent" do
    record = article
    assert_equal %w[ = 1=Ada 5=Grace* ], options(picker(record, ":author_id, Author.where(id: 1)"))
    record.author_id = 2
    assert_equal %w[ = 1=Ada 2=2* ], options(picker(record, ":author_id, Author.where(id: 1)"))
  end

  test "a has_many, an array and Ransack's lists are multiple, and send a blank when they are empty" do
    [ [ Article.new, :tag_ids ], [ Article.new, :formats ], [ Filter.new, :tag_ids ], [ Post.ransack, :author_id_in ] ].each do |object, method|
      html = picker(object, ":#{method}, url: '/a'")
      assert_equal [ "article[#{method}][]" ] * 2, html.css("[type=hidden][value=''], select[multiple]").pluck("name")
      assert_empty options(html)
    end
    assert_nil picker(Post.ransack, ":author_id_eq, url: '/a', selected: Author.none").at("[multiple]")
    assert_equal [], article(formats: [ "pdf" ]).tap { |record| record.update!(formats: [ "" ]) }.reload.formats
  end

  test "new values have their own name, and come back" do
    several = picker(Article.new(tag_ids: [ 3 ], new_tag_names: [ "<b>", "", "Hotwire" ]), ":tag_ids, Tag.all, create: :new_tag_names")
    assert_equal [ "article[new_tag_names][]", %w[ 3=Hotwire* 7=Ruby =<b>* ] ], [ setting(several, "create-name"), options(several) ]
    assert_equal %w[ <b> ], several.css("[data-pick-new]").map(&:text)
    single = picker(Filter.new(author_id: 1, city: "New"), ":author_id, Author.where(id: 1), create: :city")
    assert_equal [ "article[city]", %w[ = 1=Ada =New* ] ], [ setting(single, "create-name"), options(single) ]
    by_name = picker(Article.new(formats: %w[ pdf ]), ":formats, %w[ epub ], create: true")
    assert_equal [ "article[formats][]", %w[ epub=epub pdf=pdf* ] ], [ setting(by_name, "create-name"), options(by_name) ]
  end

  test "an error on the association or on its key sets aria-invalid" do
    { author_id: %i[ author author_id ], tag_ids: %i[ tags tag_ids new_tag_names ] }.each do |method, names|
      [ *names, :title ].each do |name|
        record = Article.new.tap { |invalid| invalid.errors.add(name, "is wrong") }
        select = picker(record, ":#{method}, [], create: #{":new_tag_names" if method == :tag_ids} #{"nil" if method == :author_id}").at("select")
        assert_equal name != :title, select["aria-invalid"] == "true", "#{name} for #{method}"
      end
    end
  end

  test "depends_on finds its sibling, also in fields_for" do
    html = form(Article.new(credits: [ Credit.new ]), <<~ERB, builder: "form_with model: object, namespace: 'n',")
      <%= form.fields_for :credits do |credit| %>
        <%= credit.text_field :article_id %><%= credit.picker :author_id, url: "/a", depends_on: :article_id %>
      <% end %>
    ERB
    assert_equal({ "article_id" => html.at("[type=text]")["id"] }, JSON.parse(setting(html, "depends-on")))
    renamed = picker(Filter.new, ":city, depends_on: { by: :author_id, at: 'other' }")
    assert_equal '{"by":"article_author_id","at":"other"}', setting(renamed, "depends-on")
  end

  test "picker_tag needs no form" do
    single = render("<%= picker_tag 'q[author]', url: '/a', selected: Author.find(1), depends_on: 'q[tag]' %>")
    assert_equal [ "q[author]", "q_author", nil ], single.at("select").to_h.values_at("name", "id", "multiple")
    assert_equal [ %w[ = 1=Ada* ], '{"q[tag]":"q_tag"}' ], [ options(single), setting(single, "depends-on") ]
    several = render("<%= picker_tag 'ids[]', Tag.all, selected: 7, create: :names %>", path: "/?names[]=New")
    assert_equal [ %w[ ids[] ids[] ], %w[ 3=Hotwire 7=Ruby* =New* ] ], [ several.css("[name]").pluck("name"), options(several) ]
  end

  private
    def picker(object, arguments, **locals) = form(object, "<%= form.picker #{arguments} %>", **locals)
end
