class ApplicationController < ActionController::Base
  # These, and the methods below, stand in for the turbo-rails gem, which Debian does not package.
  layout -> { turbo_frame_request? ? "frame" : "application" }
  etag { :frame if turbo_frame_request? }

  # Rails' `Vary: Accept` happens to keep frames and pages apart in the browser's cache. The kit must not need it.
  after_action { response.headers.delete("Vary") }

  private

  helper_method def turbo_frame_request_id = request.headers["Turbo-Frame"]

  def turbo_frame_request? = turbo_frame_request_id.present?
end
