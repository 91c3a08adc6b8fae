require_relative "../../config/environment"
require "rspec/rails"
require_relative "../drivers"

RSpec.configure { |config| config.include HotwireLiveSearch::SystemTestHelper, type: :system }

RSpec.describe "A picker", type: :system do
  before { driven_by ENV.fetch("DRIVER").to_sym }

  it "is found by simple_form's label, and matches have_select" do
    visit new_article_path(writing: "simple")
    pick "Grace", from: "Author"
    expect(page).to have_select("* Author", selected: "Grace")
  end
end
