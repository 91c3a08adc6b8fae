require_relative "test_helper"

class LiveSearchTest < TemplateTest
  test "options are written as the tag reads them" do
    tag = search(<<~RUBY)
      size: :lg, clear_button: true, cache: false, disabled: false, shortcut: nil, timeout: 2.seconds, class: %w[ a b ],
      scope: [ { value: nil, label: "All" }, { value: :draft, label: "<Drafts>" } ], refresh_on: %i[ a b ],
      labels: { too_short: { one: "%{count} more", other: "%{count} letters" } }, attributes: { aria_busy: true },
      params: { per_page: 5, q: { s: "title", none: nil }, ids: [ 1, 2 ] }, empty_state: false
    RUBY
    assert_equal({
      "url" => "/posts", "turbo-frame" => "posts", "size" => "lg", "clear-button" => "true", "cache" => "false",
      "timeout" => "2000", "class" => "a b", "refresh-on" => '["a","b"]', "empty-state" => "false"
    }, tag.to_h.except("scope", "labels", "params", "attributes"))
    assert_equal [ { "value" => "", "label" => "All" }, { "value" => "draft", "label" => "<Drafts>" } ], JSON.parse(tag["scope"])
    assert_equal({ "tooShort" => { "one" => "{count} more", "other" => "{count} letters" } }, JSON.parse(tag["labels"]))
    assert_equal({ "per_page" => "5", "q[s]" => "title", "q[none]" => nil, "ids[]" => %w[ 1 2 ] }, JSON.parse(tag["params"]))
    assert_equal({ "aria-busy" => true }, JSON.parse(tag["attributes"]))
  end

  test "an unknown option or label is named" do
    assert_match ":turbo_fram.", assert_raises(ArgumentError) { search("turbo_fram: nil") }.message
    assert_match ":too_shrot", assert_raises(ArgumentError) { search("labels: { too_shrot: 'a' }") }.message
  end

  test "data stays on the tag, unless it is for the kit's controllers" do
    tag = search("data: { turbo_permanent: true, controller: 'log', action: 'go@window->live-search#refresh' }")
    assert_equal %w[ true log ], [ tag["data-turbo-permanent"], tag["data-controller"] ]
    assert_equal({ "action" => "go@window->live-search#refresh" }, JSON.parse(tag["data"]))
    assert_equal "live-search:results->log#add", search("data: { action: 'live-search:results->log#add' }")["data-action"]
  end

  test "the value comes from the request, whatever its shape" do
    nested = "param_name: 'q[title_cont]'"
    [
      [ "", "/posts?q=%22%3Ca%3E", '"<a>' ], [ nested, "/posts?q[title_cont]=b", "b" ], [ "value: 'c'", "/posts?q=a", "c" ],
      [ "value: ''", "/posts?q=a", "" ], [ "", "/posts?q[x]=a", nil ], [ nested, "/posts?q=title_cont", nil ],
      [ nested, "/posts?q[]=a", nil ], [ "value: params[:q]", "/posts?q[x]=a", nil ], [ "", "/?q=a", "a" ],
      [ "modal: true", "/authors?q=a", nil ], [ "dropdown: true, submit_url: '/authors?x=1'", "/authors?q=a", "a" ]
    ].each do |options, path, value|
      tag = search(options, path:)
      assert_equal [ value, value ], [ tag["value"], tag.at("[type=search]")["value"] ], "#{options} at #{path}"
    end
  end

  test "the plain form sends what the widget would" do
    tag = search(<<~RUBY, path: "/posts?q=a&scope=b")
      url: "/posts?per=5&q=old&city=Łódź&page=2#top", params: { page: nil, ids: [ 1, 2 ] },
      scope: { "All" => "", "B" => :b }
    RUBY
    assert_equal %w[ /posts get ], tag.at("form").to_h.values_at("action", "method")
    assert_equal %w[ per=5 city=Łódź ids[]=1 ids[]=2 q=a ], tag.css("input").map { |input| "#{input["name"]}=#{input["value"]}" }
    assert_equal %w[ =All b=B* ], options(tag)
    assert_equal %w[ Szukaj ], I18n.with_locale(:pl) { [ search("labels: { search: 'Szukaj' }").at("input")["aria-label"] ] }
    assert_equal "Finden …", I18n.with_locale(:de) { search("").at("input")["placeholder"] }
  end

  test "each slot has a method, and text stays text" do
    HotwireLiveSearch::SLOTS.each do |slot|
      html = render("<%= live_search url: '/' do |search| %> <%= search.with_#{slot} do %><b>Hi</b><% end %> <% end %>")
      assert_equal [ "form", slot.to_s.dasherize ], html.at("live-search").children.map { |child| child["slot"] || child.name }
      assert_equal "<b>Hi</b>", html.at("[slot]").inner_html
    end
    assert_equal "<b>", search("empty_state: '<b>'").at("[slot=empty-state]").text
    assert search("empty_state: tag.b('Hi')").at("[slot=empty-state] b")
  end

  test "a picker has no form, as it is inside the app's" do
    with_select = render("<%= live_search pick: true, url: '/' do %><select></select><% end %>", path: "/?q=a").at("live-search")
    assert_equal '<live-search pick="true" url="/"><select></select></live-search>', with_select.to_html
    without = search("pick_name: 'a[b]', pick_value: 7", path: "/?q=a")
    assert_equal [ nil, %w[ hidden a[b] 7 ] ], [ without["value"], *without.children.map { |input| input.to_h.values_at("type", "name", "value") } ]
  end

  private
    def search(options, **request)
      render("<%= live_search(**{ url: posts_path, turbo_frame: 'posts' }.merge({ #{options} })) %>", **request).at("live-search")
    end
end
