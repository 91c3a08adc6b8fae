# Lets a test reset the data, or change it as another user would.
class FixturesController < ActionController::API
  def create = Post.transaction { Rails.application.load_seed }

  def update = Post.find(params[:id]).update!(title: params[:title])

  def destroy
    Post.find(params[:id]).destroy!
    Turbo::StreamsChannel.broadcast_refresh_to("posts") if params[:broadcast]
  end
end
