class CatalogsController < ApplicationController
  def show
    @q = Post.ransack(params[:q])
    @pagy, @posts = pagy(:offset, @q.result.order(:id), limit: 3)
  end
end
