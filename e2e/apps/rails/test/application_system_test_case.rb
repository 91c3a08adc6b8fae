require_relative "../config/environment"
require "minitest/autorun"
require "action_dispatch/system_test_case"
require_relative "drivers"

class ApplicationSystemTestCase < ActionDispatch::SystemTestCase
  include HotwireLiveSearch::SystemTestHelper

  driven_by ENV.fetch("DRIVER").to_sym

  setup { Rails.application.load_seed }

  private
    # A screenshot would be written into the repository.
    def take_failed_screenshot = nil
end
