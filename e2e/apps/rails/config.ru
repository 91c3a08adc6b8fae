require "tmpdir"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"
require "kaminari"

# Each server has a database of its own, so that tests can run side by side.
folder = Dir.mktmpdir
at_exit { FileUtils.remove_entry(folder) }
ENV["DATABASE_URL"] = "sqlite3:#{folder}/blog.sqlite3"

class Blog < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.cache_classes = true
  config.eager_load = true
  config.secret_key_base = "only for tests"
  config.logger = Logger.new($stderr)
  config.log_level = :error
  config.cache_store = :null_store
end

Blog.initialize!
load "#{__dir__}/db/schema.rb"
Blog.load_seed

run Blog
