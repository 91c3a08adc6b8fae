require "rack"
Rack::Builder.parse_file(File.expand_path("../config.ru", __dir__))
require "minitest/autorun"
require "action_dispatch/system_test_case"
require "capybara/rspec/matchers"
require "selenium/webdriver"

Capybara.server = :puma, { Silent: true }
# This only bounds a failure.
Capybara.default_max_wait_time = 15

Capybara.register_driver :chromium do |app|
  args = %w[--headless --no-sandbox --disable-dev-shm-usage --disable-background-networking --disable-component-update
    --disable-sync --disable-quic --window-size=1400,1000]
  options = Selenium::WebDriver::Chrome::Options.new(binary: ENV.fetch("CHROMIUM"), args: args)
  Capybara::Selenium::Driver.new(app, browser: :chrome, capabilities: options)
end

class ApplicationSystemTestCase < ActionDispatch::SystemTestCase
  driven_by :chromium

  setup { Rails.application.load_seed }

  private

  # A screenshot would be written into the repository.
  def take_failed_screenshot = nil
end
