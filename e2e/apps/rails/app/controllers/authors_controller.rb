class AuthorsController < ApplicationController
  def index
    authors = Author.search(params[:q]).order(:name)
    respond_to do |format|
      format.html { @authors = authors.page(params[:page]) }
      format.json { render json: authors.limit(20).map { |author| { id: author.id, name: author.name } } }
    end
  end

  def show
    @author = Author.find(params[:id])
    @posts = @author.posts.search(params[:q]).order(:id).page(params[:page]).per(params[:per])
  end
end
