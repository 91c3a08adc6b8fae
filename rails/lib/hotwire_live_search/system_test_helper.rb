require "hotwire_live_search/picker_driver"

module HotwireLiveSearch
  # Lets a Capybara test use a picker as a user does. Include it in your system tests, in Minitest or RSpec.
  module SystemTestHelper
    # Searches the picker that `from` names, as in Capybara's `select`, and clicks the option with this label.
    # `search` is the text to type, if the label would not find the option. `create` lets it add a new value.
    #
    #   pick "Grace Hopper", from: "Author"
    def pick(label, from: nil, search: label, create: false, **options)
      PickerDriver.new(page, from, options).pick(label.to_s, search.to_s, create)
    end

    # Removes a chip from a multiple picker, or empties a single one.
    #
    #   unpick "Ruby", from: "Tags"
    def unpick(label, from: nil, **options)
      PickerDriver.new(page, from, options).unpick(label.to_s)
    end
  end
end
