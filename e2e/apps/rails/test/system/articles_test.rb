require_relative "../application_system_test_case"

class ArticlesTest < ApplicationSystemTestCase
  %w[ attribute tag ].each do |writing|
    test "a form whose pickers are written as #{writing} is filled in with pick and with Capybara's own select" do
      visit new_article_path(writing: writing)
      pick "Grace", from: "Author"
      pick "Hotwire", from: "Tags"
      pick "Ruby", from: "Tags"
      unpick "Hotwire", from: "Tags"
      select "News", from: "Category"

      assert_shows category: "News", author: "Grace", tags: [ "Ruby" ]
      click_on "Save"
      assert_text "Title can't be blank"
      assert_shows category: "News", author: "Grace", tags: [ "Ruby" ]

      # The picker that is in use has the focus, and hides the select's own text.
      combobox("Tags").click
      select "Hotwire", from: "Tags"
      unselect "Ruby", from: "Tags"
      combobox("Category").click
      select "Guide", from: "Category"
      assert_shows category: "Guide", author: "Grace", tags: [ "Hotwire" ]

      fill_in "Title", with: "Pickers"
      click_on "Save"
      assert_text "Guide by Grace\nTags: Hotwire\n"
    end
  end

  private
    def combobox(label) = find("[role=combobox][aria-label$=#{label}]")

    def assert_shows(category:, author:, tags:)
      { "Category" => category, "Author" => author, "Tags" => tags }.each { |label, selected| assert_selector :select, label, selected: }
      assert_selector :select, "Category", with_options: Post::CATEGORIES
      assert_equal [ category, author ], [ combobox("Category").value, combobox("Author").value ]
      assert_equal tags, all(".live-search__chip bdi", count: tags.size).map(&:text)
    end
end
