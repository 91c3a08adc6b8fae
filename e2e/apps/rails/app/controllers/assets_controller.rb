class AssetsController < ActionController::API
  FILES = {
    "hotwire-live-search.js" => "dist/index.js",
    "hotwire-live-search-element.js" => "dist/element.js",
    "hotwire-live-search.css" => "dist/style.css",
    "stimulus.js" => "node_modules/@hotwired/stimulus/dist/stimulus.js",
    "turbo-rails.js" => "node_modules/@hotwired/turbo-rails/app/assets/javascripts/turbo.js"
  }.freeze

  def show
    expires_in 10.minutes
    send_file Rails.root.join("../../..", FILES.fetch(params[:name])), disposition: :inline
  end
end
