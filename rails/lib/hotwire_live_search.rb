require "hotwire_live_search/kit"
require "hotwire_live_search/engine"

module HotwireLiveSearch
  autoload :Choices, "hotwire_live_search/choices"
  autoload :Field, "hotwire_live_search/field"
  autoload :FormBuilder, "hotwire_live_search/form_builder"
  autoload :Helper, "hotwire_live_search/helper"
  autoload :Installer, "hotwire_live_search/installer"
  autoload :Labels, "hotwire_live_search/labels"
  autoload :Parameters, "hotwire_live_search/parameters"
  autoload :Picker, "hotwire_live_search/picker"
  autoload :PickerOptions, "hotwire_live_search/picker_options"
  autoload :PlainForm, "hotwire_live_search/plain_form"
  autoload :Search, "hotwire_live_search/search"
  autoload :StreamActions, "hotwire_live_search/stream_actions"
  autoload :SystemTestHelper, "hotwire_live_search/system_test_helper"
end
