require_relative "test_helper"

class StreamActionsTest < TemplateTest
  test "a pick stream takes a record, choices or options, and keeps their text as text" do
    author = Author.new(id: 9, name: "<Grace> & Co")
    {
      "author" => [ "9=<Grace> & Co" ],
      "author, label_method: ->(one) { one.name.upcase }" => [ "9=<GRACE> & CO" ],
      "[ [ 'Ada', 1 ], '<b>' ]" => [ "1=Ada", "<b>=<b>" ],
      "'<i>'" => [ "<i>=<i>" ],
      "tag.option('Ada', value: 1)" => [ "1=Ada" ]
    }.each do |arguments, expected|
      stream = render("<%= turbo_stream.pick 'article_author_id', #{arguments} %>", author:).at("turbo-stream")
      assert_equal [ "pick", "article_author_id", expected ], [ stream["action"], stream["target"], options(stream) ]
    end
  end

  test "a picker takes the settings for a form of the app's own, and for many values" do
    html = form(article, "<%= form.picker :tag_ids, [], create_url: '/tags/new', create_frame: :modal, select_all: true, max_chips: 3 %>")
    assert_equal %w[ /tags/new modal true 3 ], %w[ create-url create-frame select-all max-chips ].map { |name| setting(html, name) }
  end
end
