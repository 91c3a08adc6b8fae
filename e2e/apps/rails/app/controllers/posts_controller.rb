class PostsController < ApplicationController
  before_action -> { @post = Post.find(params[:id]) }, except: :index

  def index
    @q = PostFilter.new(filter_params)
    @posts = @q.result.page(params[:page]).per(@q.per)
    fresh_when etag: [@posts, @posts.total_count]
  end

  def update
    if @post.update(params.require(:post).permit(:title))
      redirect_to @post, status: :see_other
    else
      render :edit, status: :unprocessable_entity
    end
  end

  def destroy
    @post.destroy!
    redirect_to posts_path, notice: "Post deleted", status: :see_other
  end

  private

  helper_method def filter_params
    params.fetch(:q, {}).permit(:title_cont, :category_eq, :published_true, :s, :per, author_id_in: [])
  end
end
