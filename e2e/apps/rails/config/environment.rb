ENV["RAILS_ENV"] = "test"

require "tmpdir"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"
require "active_job/railtie"
require "action_cable/engine"
Bundler.require(:default)

# Each server has a database of its own, so that tests can run side by side.
folder = Pathname(Dir.mktmpdir)
at_exit { folder.rmtree }
ENV["DATABASE_URL"] = "sqlite3:#{folder}/blog.sqlite3"

# One page is installed without the gem, from copies of these files.
copies = folder.join("copies").tap(&:mkdir)
{ "index.js" => ".js", "element.js" => "-element.js", "style.css" => ".css" }.each do |built, ending|
  FileUtils.cp File.expand_path("../../../../dist/#{built}", __dir__), copies.join("hotwire-live-search#{ending}")
end

class Blog < Rails::Application
  config.load_defaults 8.1
  config.root = File.dirname(__dir__)
  config.enable_reloading = false
  config.eager_load = true
  config.secret_key_base = "only for tests"
  config.logger = Logger.new($stderr)
  config.log_level = :error
  config.cache_store = :null_store
  config.i18n.fallbacks = true
  config.i18n.available_locales = %i[ en en-GB de de-AT pl sv uk ]

  config.content_security_policy do |policy|
    policy.default_src :none
    policy.connect_src :self
    policy.img_src :data
    policy.script_src :self
    policy.style_src :self
  end
  config.content_security_policy_nonce_generator = ->(_) { SecureRandom.base64(16) }
end

Blog.config.assets.paths << copies
Blog.initialize!
load Rails.root.join("db/schema.rb")
Blog.load_seed
