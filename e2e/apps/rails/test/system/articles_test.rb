require_relative "../application_system_test_case"

class ArticlesTest < ApplicationSystemTestCase
  %w[attribute tag].each do |writing|
    test "the manual's lines fill in a form whose pickers are written as the #{writing}" do
      visit new_article_path(writing: writing)
      assert_selector "[role=combobox]", count: 3

      select "News", from: "Category"
      assert page.has_select?("Category", selected: "News")

      select "Hotwire", from: "Tags"
      select "Ruby", from: "Tags"
      unselect "Hotwire", from: "Tags"

      find("[role=combobox][aria-label=Author]").set("Gra")
      find("[role=option]", text: "Grace").click

      assert_shows category: "News", author: "Grace", tags: ["Ruby"]
      click_on "Save"
      assert_text "Title can't be blank"
      assert_shows category: "News", author: "Grace", tags: ["Ruby"]

      # The picker that is in use has the focus, and hides the select's own text.
      find("[role=combobox][aria-label=Tags]").click
      select "Hotwire", from: "Tags"
      unselect "Ruby", from: "Tags"
      find("[role=combobox][aria-label=Category]").click
      select "Guide", from: "Category"
      assert_shows category: "Guide", author: "Grace", tags: ["Hotwire"]

      fill_in "Title", with: "Pickers"
      click_on "Save"
      assert_text "Guide by Grace\nTags: Hotwire\n"
    end
  end

  private

  # `have_select` is RSpec's name for the check, and needs no more of RSpec than this module.
  def assert_shows(category:, author:, tags:)
    matchers = Object.new.extend(Capybara::RSpecMatchers)
    { "Category" => category, "Author" => author, "Tags" => tags }.each do |label, selected|
      matcher = matchers.have_select(label, selected: selected)
      assert matcher.matches?(page), -> { matcher.failure_message }
    end
    assert page.has_select?("Category", options: ["", *Post::CATEGORIES])
    { "Category" => category, "Author" => author }.each do |label, text|
      assert_selector(:css, "[role=combobox][aria-label=#{label}]") { |field| field.value == text }
    end
    assert_equal tags, all(".live-search__chip bdi", count: tags.size).map(&:text)
  end
end
