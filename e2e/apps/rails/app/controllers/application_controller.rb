class ApplicationController < ActionController::Base
  include Pagy::Method

  around_action { |_, action| I18n.with_locale(params[:locale] || I18n.default_locale, &action) }

  # Rails' `Vary: Accept` happens to keep frames and pages apart in the browser's cache. The kit must not need it.
  after_action { response.headers.delete("Vary") }

  def default_url_options = { locale: params[:locale], writing: params[:writing] }
end
