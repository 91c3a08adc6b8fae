require "rails"
require "action_controller/railtie"
require "action_view/railtie"

class Blog < Rails::Application
  config.root = __dir__
  config.eager_load = false
  config.secret_key_base = "only for tests"
  config.logger = Logger.new(nil)
  config.cache_store = :null_store
  config.paths["app/views"] = "views"
end

Blog.initialize!

Blog.routes.draw do
  resources :posts, only: %i[index show]
  get "assets/:name", to: "assets#show", constraints: { name: /[\w.-]+/ }
end

Post = Struct.new(:id, :title) do
  def to_param = id.to_s
end

class PostsController < ActionController::Base
  POSTS = ["Hello Turbo", "Hello Stimulus", "Rails & <friends>"].each_with_index.map { |title, id| Post.new(id, title) }

  # As turbo-rails does: a frame's request is answered without the layout.
  layout -> { request.headers["Turbo-Frame"] ? false : "application" }

  def index
    response.headers["Vary"] = "Turbo-Frame"
    @posts = POSTS.select { |post| post.title.downcase.include?(params[:q].to_s.downcase) }
  end

  def show
    @post = POSTS.fetch(params[:id].to_i)
  end
end

class AssetsController < ActionController::API
  FILES = {
    "hotwire-live-search.js" => "dist/index.js",
    "hotwire-live-search.css" => "dist/style.css",
    "stimulus.js" => "node_modules/@hotwired/stimulus/dist/stimulus.js",
    "turbo.js" => "node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"
  }

  def show
    send_file File.expand_path("../../../#{FILES.fetch(params[:name])}", __dir__), disposition: :inline
  end
end

run Blog
