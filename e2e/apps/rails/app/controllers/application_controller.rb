class ApplicationController < ActionController::Base
  # These two stand in for the turbo-rails gem, which Debian does not package.
  layout -> { turbo_frame_request? ? "frame" : "application" }
  etag { :frame if turbo_frame_request? }

  # Rails' `Vary: Accept` happens to keep frames and pages apart in the browser's cache. The kit must not need it.
  after_action { response.headers.delete("Vary") }

  private

  def turbo_frame_request? = request.headers["Turbo-Frame"].present?
end
