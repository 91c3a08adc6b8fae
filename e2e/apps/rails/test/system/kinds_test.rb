require_relative "../application_system_test_case"

class KindsTest < ApplicationSystemTestCase
  setup { visit kinds_articles_path }

  # Each row has a picker, the labels to pick in turn, the one to unpick, and what the form then sends.
  [
    [ "Local", [ "Lovelace", "Grace" ], nil, "Grace" ],
    [ "Long", [ "Grace" ], nil, "Grace" ],
    [ "Several", [ "Hopper, Grace", "Grace Hopper", "Grace", "Grace" ], "Grace Hopper", [ "", "Grace", "Hopper, Grace" ] ],
    [ "Remote", [ "Ken" ], "Ken", "" ],
    [ "Slow", [ "Gra", "Grace" ], nil, "Grace" ],
    [ "Crowd", [ "Ken", "Yuki", "Yuki" ], "Ken", [ "", "11" ] ],
    [ "Framed", [ "Ada", "Sandi" ], nil, "10" ],
    [ "Tagged", [ "Grace", "Ada Lovelace" ], "Ada", [ "", "Grace" ] ],
    [ "Hidden", [ "Ada", "Ken" ], "Ken", "" ],
    [ "Written", [ "Grace" ], nil, "Grace" ]
  ].then do |rows|
    test "pick and unpick work on every kind of picker, and leave it closed" do
      rows.each do |from, picks, unpicked|
        picks.each { |label| pick label, from: }
        unpick unpicked, from: from if unpicked
        assert_no_selector "[aria-expanded=true]", wait: 0
      end
      click_on "Send"
      sent = JSON.parse(find("#sent", text: "local").text)
      rows.each { |from, *, expected| assert_equal expected, sent[from.downcase], from }
    end
  end

  test "a missing option is an error that changes nothing, and a new value has to be asked for" do
    pick "Ken", from: "remote"
    pick "Newton", from: "Several", create: true
    pick "Linus", from: "Hidden", search: "nus"
    { "Nobody" => "Remote", "Retired" => "Local", "Typo" => "Several", "Grace" => "Plain", "Ada" => "Nowhere" }.each do |label, from|
      assert_raises(Capybara::ElementNotFound, label) { pick label, from:, wait: 0.3 }
    end
    assert_raises(Capybara::ElementNotFound) { unpick "Ada", from: "Remote", wait: 0 }
    assert_raises(Capybara::Ambiguous) { pick "Hopper", from: "Local", wait: 0.3 }
    assert_no_selector "[aria-expanded=true]", wait: 0

    click_on "Send"
    assert_equal [ "6", [ "", "Newton" ], "7", "" ], JSON.parse(find("#sent", text: "local").text).values_at("remote", "several", "hidden", "local")
  end
end
