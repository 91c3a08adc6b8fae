class SearchesController < ApplicationController
  def show
    @posts = Post.search(params[:q]).order(:id).limit(10)
  end
end
