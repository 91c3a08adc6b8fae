require "capybara/cuprite"
require "selenium/webdriver"

Capybara.server = :puma, { Silent: true }
# This only bounds a failure.
Capybara.default_max_wait_time = 15

binary = ENV.fetch("CHROMIUM")
flags = %w[ disable-dev-shm-usage disable-background-networking disable-component-update disable-sync disable-quic ]
flags << "no-sandbox" if Process.euid.zero?

Capybara.register_driver :with_selenium do |app|
  options = Selenium::WebDriver::Chrome::Options.new(binary:, args: [ "headless", "window-size=1400,1000", *flags ].map { |flag| "--#{flag}" })
  service = Selenium::WebDriver::Service.chrome(path: ENV.fetch("CHROMEDRIVER"))
  Capybara::Selenium::Driver.new(app, browser: :chrome, options:, service:)
end

Capybara.register_driver :with_cuprite do |app|
  Capybara::Cuprite::Driver.new(app, browser_path: binary, browser_options: flags.index_with(nil),
    window_size: [ 1400, 1000 ], process_timeout: 60, timeout: 60)
end
