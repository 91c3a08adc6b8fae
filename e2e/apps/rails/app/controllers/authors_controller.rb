class AuthorsController < ApplicationController
  def index
    @authors = Author.search(params[:q]).order(:name).page(params[:page])
  end

  def search
    render json: Author.search(params[:q]).order(:name).limit(20).select(:id, :name)
  end

  def show
    @author = Author.find(params[:id])
    @posts = @author.posts.search(params[:q]).order(:id).page(params[:page]).per(params[:per])
  end
end
